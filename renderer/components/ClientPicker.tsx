import { useClients } from '../state/desk';
import { Select, type SelectProps } from './Fields';

type Props = Omit<SelectProps<string>, 'options'> & {
  /** Adds a first choice with this label, whose value is the empty string. */
  allLabel?: string;
};

/** The current member's clients. Typing a code jumps to it. */
export function ClientPicker({ allLabel, ...rest }: Props) {
  const options = useClients().map(({ client, name, debarred }) => ({
    value: client,
    label: `${client}${name && name !== client ? ` · ${name}` : ''}${debarred ? ' (debarred)' : ''}`,
  }));
  const all = allLabel === undefined ? [] : [{ value: '', label: allLabel }];
  return <Select aria-label="Client" options={[...all, ...options]} {...rest} />;
}
