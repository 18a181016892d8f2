// What a user does in the browser workbench, for the tests and the screenshots. Each step waits for its effect.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { errors, type FrameLocator, type Locator, type Page } from 'playwright-core';

export const PATIENCE_MILLISECONDS = 90_000;
const ATTEMPT_MILLISECONDS = 3_000;

export class User {
  readonly panel: FrameLocator;
  /** The text editor in the first group. */
  readonly editor: Locator;
  readonly quickInput: Locator;
  readonly statusBar: Locator;

  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    this.panel = page.frameLocator('iframe.webview').frameLocator('#active-frame');
    this.editor = page.locator('.editor-group-container').first().locator('.monaco-editor[data-uri]');
    this.quickInput = page.locator('.quick-input-widget');
    this.statusBar = page.locator('.part.statusbar');
  }

  /**
   * Repeats an action that is safe to repeat. The workbench drops keys while it starts, and closes a
   * picker or hover when the focus moves, which a panel that is loading can cause.
   */
  async insist(action: (attempt: { timeout: number }) => Promise<unknown>): Promise<void> {
    const deadline = Date.now() + 2 * PATIENCE_MILLISECONDS;
    for (let timeout = ATTEMPT_MILLISECONDS; ; timeout *= 1.5) {
      try {
        await action({ timeout });
        return;
      } catch (error) {
        if (!(error instanceof errors.TimeoutError) || Date.now() > deadline) throw error;
      }
    }
  }

  /** Types into Quick Open, and picks the entry whose label is given. */
  private async pick(typed: string, label: string): Promise<void> {
    await this.insist(async (attempt) => {
      await this.page.keyboard.press('F1');
      await this.quickInput.locator('input[type=text]').fill(typed, attempt);
      await this.choose(label, attempt);
    });
  }

  async choose(label: string, attempt?: { timeout: number }): Promise<void> {
    const entry = this.quickInput.locator('.label-name').getByText(label, { exact: true }).first();
    await entry.waitFor(attempt);
    // Not hurried: a click that took effect and still timed out would run its command twice.
    await entry.click();
  }

  runCommand(title: string): Promise<void> {
    return this.pick(`>${title}`, title);
  }

  /** Opens a file of the folder in the first group, after writing it if a text is given. */
  async open(name: string, text?: string): Promise<void> {
    const path = join(this.folder, name);
    if (text !== undefined) writeFileSync(path, text);
    await this.page.keyboard.press('ControlOrMeta+1');
    await this.pick(path, basename(name));
    const opened = this.page.locator(
      `.monaco-editor.focused[data-uri$="/${encodeURIComponent(basename(name))}"]`,
    );
    await opened.waitFor();
    // VS Code gives a webview the focus after a delay, so the panel's group may have been active again.
    if ((await this.editor.and(opened).count()) === 0)
      await this.runCommand('View: Move Editor into First Group');
    await this.editor.and(opened).waitFor();
  }

  line(text: string): Locator {
    return this.editor.locator('.view-line', { hasText: text }).first();
  }

  /** Puts the cursor at the end of the first line that holds the text. */
  async goTo(text: string): Promise<void> {
    await this.line(text).click({ position: { x: 2, y: 8 } });
    await this.editor.and(this.page.locator('.focused')).waitFor();
    await this.page.keyboard.press('End');
  }

  /** Saves the edits in the first group's editor. */
  async save(): Promise<void> {
    const unsaved = this.page.locator('.editor-group-container').first().locator('.tab.active.dirty');
    await unsaved.waitFor();
    await this.page.keyboard.press('ControlOrMeta+s');
    await unsaved.waitFor({ state: 'detached' });
  }

  lens(title: string | RegExp): Locator {
    return this.editor.locator('.codelens-decoration a', { hasText: title }).first();
  }

  /** Answers the workbench's file dialog with a path in the folder. */
  async giveFile(name: string): Promise<void> {
    const input = this.quickInput.locator('input[type=text]');
    await this.quickInput.getByText('..', { exact: true }).waitFor();
    await input.fill(join(this.folder, name));
    await this.insist(async (attempt) => {
      if (await input.isVisible()) await input.press('Enter', attempt);
      await input.waitFor({ state: 'hidden', ...attempt });
    });
  }

  button(name: string): Locator {
    return this.panel.getByRole('button', { name, exact: true });
  }

  /** A monomial in the picture, by its .bb text. */
  monomial(text: string): Locator {
    return this.panel.locator(`[role=option][aria-label^="${text},"]`);
  }
}
