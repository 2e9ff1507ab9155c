import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../core/errors.js';

export interface Loading<T> {
  readonly data?: T;
  readonly error?: string;
  reload(): void;
}

/** Loads again when `key` changes. Until the new answer is there, the old one stays. */
export function useLoad<T>(load: () => Promise<T>, key: unknown = null): Loading<T> {
  const [state, setState] = useState<Omit<Loading<T>, 'reload'>>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let isCurrent = true;
    load().then(
      (data) => isCurrent && setState({ data }),
      (error: unknown) => isCurrent && setState({ error: messageOf(error) }),
    );
    return (): void => {
      isCurrent = false;
    };
  }, [JSON.stringify(key), round]);
  return { ...state, reload: (): void => setRound((last) => last + 1) };
}

export interface Action {
  readonly busy: boolean;
  readonly error?: string;
  run(work: () => Promise<unknown>): Promise<void>;
}

export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  return {
    ...state,
    async run(work: () => Promise<unknown>): Promise<void> {
      setState({ busy: true });
      try {
        await work();
        setState({ busy: false });
      } catch (error) {
        setState({ busy: false, error: messageOf(error) });
      }
    },
  };
}
