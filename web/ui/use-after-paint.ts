import { startTransition, useEffect, useState } from 'react';
/** False until the first frame is on screen, so that what can wait does not delay it. */
export function useAfterPaint(): boolean {
  const [isPainted, setPainted] = useState(false);
  useEffect(() => {
    const done = (): void => startTransition(() => setPainted(true));
    // A tab in the background gets no frames.
    let timer = setTimeout(done, 200);
    const frame = requestAnimationFrame(() => {
      clearTimeout(timer);
      timer = setTimeout(done);
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, []);
  return isPainted;
}
