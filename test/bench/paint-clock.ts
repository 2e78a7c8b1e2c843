/** @file Times taken inside the page, so that the test driver's own delays stay out of them. */
import type { Page } from '@playwright/test';

export interface Response {
  /** From the input to the end of the next frame. */
  first: number;
  /** From the input to the end of the frame after the last change that followed it. */
  settled: number;
}

interface Clock {
  responses: Response[];
  shownAt: Promise<number>;
}

declare const paintClock: Clock;

function startClock(selector: string) {
  // A message posted in a frame callback arrives after that frame's layout and paint.
  const afterPaint = (then: () => void) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = then;
      port2.postMessage(0);
    });
  const responses: Response[] = [];
  let onChange = () => {};
  const onInput = ({ timeStamp }: Event) => {
    const response = { first: NaN, settled: NaN };
    responses.push(response);
    afterPaint(() => (response.first = response.settled = performance.now() - timeStamp));
    onChange = () => afterPaint(() => (response.settled = performance.now() - timeStamp));
  };
  for (const type of ['keydown', 'click']) addEventListener(type, onInput, true);
  addEventListener('focusin', () => onChange(), true);
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  new MutationObserver(() => onChange()).observe(document, everything);

  const shownAt = new Promise<number>((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      afterPaint(() => resolve(performance.now()));
    });
    observer.observe(document, everything);
  });
  Object.assign(window, { paintClock: { responses, shownAt } satisfies Clock });
}

/** Call it before the page loads. `selector` is what `shownAt` waits for. */
export async function addClock(page: Page, selector = 'body') {
  await page.addInitScript(startClock, selector);
}

/** In milliseconds since 1970, since a redirect starts the page's own clock afresh. */
export function shownAt(page: Page): Promise<number> {
  return page.evaluate(async () => performance.timeOrigin + (await paintClock.shownAt));
}

/** How the page answered each key and click of `act`. The wait for a busy page counts too. */
export async function responsesTo(page: Page, act: () => Promise<unknown>): Promise<Response[]> {
  await page.evaluate(() => void paintClock.responses.splice(0));
  await act();
  await page.waitForTimeout(300);
  return page.evaluate(() => paintClock.responses);
}
