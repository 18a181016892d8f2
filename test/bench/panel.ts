import { join } from 'node:path';
import { openWorkbench } from '../../client/workbench/browser';
import { User } from '../../client/workbench/user';
import { cube } from '../editor/support/systems';
import { folder, inSeconds, median, table, timeCall, verdict } from './measure';

/** From the click on the lens of a computed system to its first typeset polynomial, in a new panel. */
async function secondsToOpen(user) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    if (await user.page.locator('iframe.webview').count()) {
      await user.page.locator('.tab', { hasText: 'Border Basis' }).click({ button: 'middle' });
      await user.page.locator('iframe.webview').waitFor({ state: 'detached' });
    }
    await user.lens('Count order ideals').waitFor();
    const { seconds } = await timeCall(async () => {
      await user.lens('Compute border basis').click();
      // Playwright's own waiting polls at growing intervals, which would round the time up.
      const isTypeset = (frame) =>
        frame.evaluate('!!document.querySelector("[role=listitem] .katex")').catch(() => false);
      const deadline = performance.now() + 60_000;
      while (!(await Promise.all(user.page.frames().map(isTypeset))).includes(true)) {
        if (performance.now() > deadline) throw new Error('The panel did not open.');
        await user.page.waitForTimeout(25);
      }
    });
    times.push(seconds);
  }
  return median(times);
}

/** Runs in the panel. */
async function frameTimes() {
  const times = [];
  for (let last = await new Promise(requestAnimationFrame); times.length < 200;) {
    window.scrollBy(0, 40);
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
}

export async function panel() {
  const row = table('The panel, in the browser workbench', ['step', 'seconds', 'target']);
  const { page, url, close } = await openWorkbench({
    folder,
    extension: join(import.meta.dirname, '..', '..', 'border-basis.vsix'),
  });
  try {
    const user = new User(page, folder);
    await page.goto(url.href, { timeout: 0 });
    await user.runCommand('View: Toggle Primary Side Bar Visibility');
    await user.open('one.bb', 'ring Q[x]\nideal x^2 - 1\n');
    row('open with 1 polynomial', inSeconds(await secondsToOpen(user)), '');
    await user.open('cube.bb', cube(10));
    const seconds = await secondsToOpen(user);
    row('open with 5,120 polynomials', inSeconds(seconds), verdict(seconds <= 1));
    const frames = await user.panel.locator('body').evaluate(frameTimes);
    row('a frame while scrolling them, median', inSeconds(median(frames) / 1000), '');
  } finally {
    await close();
  }
}
