import type { ComponentProps } from 'react';
import { displayChord } from '../shell/chords';
import { Icon, type IconName } from './Icon';

export type ButtonVariant = 'plain' | 'quiet' | 'primary' | 'danger' | 'buy' | 'sell';

type ButtonProps = ComponentProps<'button'> & { variant?: ButtonVariant };

export function Button({ variant = 'plain', className = '', ...rest }: ButtonProps) {
  return <button type="button" className={`button ${className}`} data-variant={variant} {...rest} />;
}

export function IconButton({ icon, label, ...rest }: ButtonProps & { icon: IconName; label: string }) {
  return (
    <Button variant="quiet" className="icon-button" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </Button>
  );
}

/** A fixed key. For one from the key map, use `ActionKey`. It stays out of a button's accessible name. */
export const Key = ({ chord }: { chord: string }) => <kbd aria-hidden>{displayChord(chord)}</kbd>;
