import type { ReactNode } from 'react';
import './hints.css';

/** A quiet line at the foot of a panel, for its keys and its legend. */
export const Hints = ({ children }: { children: ReactNode }) => <div className="hints">{children}</div>;
