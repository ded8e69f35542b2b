import { dismissToast, useToasts } from '../state/toasts';
import { IconButton } from './Button';
import { RefusalLinks } from './RefusalNotice';

export function Toasts() {
  return (
    <div className="toasts" role="status" aria-live="polite">
      {useToasts().map(({ id, text, tone, refusal }) => (
        <div key={id} className={`toast ${tone}`}>
          <span>
            {text}
            {refusal && <RefusalLinks refusal={refusal} />}
          </span>
          <IconButton icon="close" label="Dismiss" onClick={() => dismissToast(id)} />
        </div>
      ))}
    </div>
  );
}
