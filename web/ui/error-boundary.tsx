import { Component, type ReactNode } from 'react';
import { errorMessage } from '../../core/text/wording.ts';

interface Props {
  fallback: (cause: string, retry: () => void) => ReactNode;
  children: ReactNode;
}

interface State {
  cause?: string;
}

export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { cause: errorMessage(error) };
  }

  override render(): ReactNode {
    const { cause } = this.state;
    if (cause === undefined) return this.props.children;
    return this.props.fallback(cause, () => this.setState({ cause: undefined }));
  }
}
