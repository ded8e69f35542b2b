import * as Radix from '@radix-ui/react-dialog';
import type { ReactNode } from 'react';
import { showDialog } from '../state/dialogs';
import { Button, type ButtonVariant } from './Button';
import { Form } from './Fields';
import { Spacer } from './Layout';

interface ModalProps {
  title: string;
  width?: number;
  onClose: () => void;
  children: ReactNode;
}

/** A bare modal box that traps the keyboard and closes on Esc. Most screens want `Dialog`. */
export function Modal({ title, width = 440, onClose, children }: ModalProps) {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-scrim">
          <Radix.Content
            className="dialog"
            style={{ width }}
            aria-describedby={undefined}
            onCloseAutoFocus={(event) => event.preventDefault()}
            onEscapeKeyDown={(event) => {
              // Esc first closes an open list, or ends whatever else has claimed it.
              if (
                (event.target as Element).matches(
                  'input[aria-expanded=true]:not([cmdk-input]), [data-keeps-escape]',
                )
              ) {
                event.preventDefault();
              }
            }}
          >
            <Radix.Title hidden>{title}</Radix.Title>
            {children}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface DialogProps extends ModalProps {
  /** The main button, which Enter presses too. Without it the dialog only has Close. */
  submit?: {
    label: string;
    run: () => unknown;
    variant?: ButtonVariant;
    disabled?: boolean;
    autoFocus?: boolean;
  };
  closeLabel?: string;
  /** Further buttons, at the left of the footer. */
  footer?: ReactNode;
}

/** A modal form. Show it with `showDialog`. */
export function Dialog({ submit, closeLabel, footer, children, ...modal }: DialogProps) {
  return (
    <Modal {...modal}>
      <Form onSubmit={() => !submit?.disabled && submit?.run()}>
        <div className="dialog-title" aria-hidden>
          {modal.title}
        </div>
        <div className="dialog-body">{children}</div>
        <div className="dialog-footer">
          {footer}
          <Spacer />
          <Button onClick={modal.onClose}>{closeLabel ?? (submit ? 'Cancel' : 'Close')}</Button>
          {submit && (
            <Button
              type="submit"
              variant={submit.variant ?? 'primary'}
              disabled={submit.disabled}
              autoFocus={submit.autoFocus}
            >
              {submit.label}
            </Button>
          )}
        </div>
      </Form>
    </Modal>
  );
}

/** Asks before something that cannot be undone. `action` names it on the button. */
export function confirmAction(question: {
  title: string;
  message: ReactNode;
  action: string;
}): Promise<boolean> {
  return new Promise((resolve) =>
    showDialog((close) => {
      const answer = (confirmed: boolean) => () => {
        close();
        resolve(confirmed);
      };
      return (
        <Dialog
          title={question.title}
          closeLabel="Go back"
          onClose={answer(false)}
          submit={{ label: question.action, variant: 'danger', autoFocus: true, run: answer(true) }}
        >
          <p>{question.message}</p>
        </Dialog>
      );
    }),
  );
}
