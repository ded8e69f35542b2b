import { Component, type ReactNode } from 'react';
import { toast } from '../state/toasts';
import { Button } from './Button';
import { EmptyState } from './Layout';

interface Props {
  name: string;
  /** For a part with no room for a message: it disappears, and a toast says why. */
  compact?: boolean;
  onError?: () => void;
  children: ReactNode;
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Keeps one screen's fault from taking down the window. */
export class ErrorBoundary extends Component<Props, { message: string | null }> {
  override state: { message: string | null } = { message: null };

  static getDerivedStateFromError(error: unknown) {
    return { message: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    if (this.props.compact) toast(`${this.props.name} met a fault: ${messageOf(error)}`, 'error');
    this.props.onError?.();
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    if (this.props.compact) return null;
    return (
      <EmptyState title={`${this.props.name} met a fault. Your orders and positions are not affected.`}>
        <p>{this.state.message}</p>
        <Button onClick={() => this.setState({ message: null })}>Reload this screen</Button>
      </EmptyState>
    );
  }
}
