import { Component, type ReactNode } from "react";
import { messageOf } from "../../../input/input-error.ts";
import { Alert } from "./alert.tsx";

interface Props {
  onError?(): void;
  children: ReactNode;
}

/** Keeps a fault in one part of the page from taking the rest, and the user's work, with it. */
export class Guard extends Component<Props, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { fault: messageOf(error) };
  }

  override componentDidCatch() {
    this.props.onError?.();
  }

  override render() {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <Alert>This part of the page failed: {this.state.fault} Your work is kept. Save it, then reload.</Alert>
    );
  }
}
