// What a user does in the browser workbench, for the tests and the screenshots. Each step waits for its effect.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';

export const PATIENCE_MILLISECONDS = 90_000;

export class User {
  readonly panel: FrameLocator;
  /** The text editor in the first group. */
  readonly editor: Locator;
  readonly quickInput: Locator;
  readonly statusBar: Locator;
  private readonly firstGroup: Locator;

  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    this.panel = page.frameLocator('iframe.webview').frameLocator('#active-frame');
    this.firstGroup = page.locator('.editor-group-container').first();
    this.editor = this.firstGroup.locator('.monaco-editor[data-uri]');
    this.quickInput = page.locator('.quick-input-widget');
    this.statusBar = page.locator('.part.statusbar');
  }

  /**
   * The workbench drops keys until it has started, and lists no extension's commands before it has read them.
   * It hands a webview the focus in two steps: keys are lost between them, and the second may never come.
   * So the focus is taken out of a webview first, which also calls off that second step.
   */
  private async untilKeysArrive(): Promise<void> {
    await this.page.waitForFunction(`
      document.activeElement.matches('iframe.webview')
        ? document.querySelector('.part.statusbar').focus()
        : ['code/didStartWorkbench', 'code/didLoadExtensions'].every((mark) => performance.getEntriesByName(mark).length)`);
  }

  /** A webview reports its focus late, which can make its group the active one after the focus has left it. */
  private async focusFirstGroup(): Promise<void> {
    const isActive = this.firstGroup.and(this.page.locator('.active:focus-within'));
    do {
      await this.untilKeysArrive();
      await this.page.keyboard.press('ControlOrMeta+1');
      await this.firstGroup.and(this.page.locator(':focus-within')).waitFor();
    } while ((await isActive.count()) === 0);
  }

  /** A webview that takes the focus late closes the box, which is then opened again. */
  private async typeInQuickOpen(text: string, reopenings = 5): Promise<void> {
    await this.untilKeysArrive();
    await this.page.keyboard.press('F1');
    try {
      await this.quickInput.locator('input[type=text]').fill(text, { timeout: 10_000 });
    } catch (error) {
      if (reopenings === 0) throw error;
      await this.typeInQuickOpen(text, reopenings - 1);
    }
  }

  async choose(label: string): Promise<void> {
    await this.quickInput.locator('.label-name').getByText(label, { exact: true }).first().click();
  }

  async runCommand(title: string): Promise<void> {
    await this.typeInQuickOpen(`>${title}`);
    // Until the title is highlighted, the list is that of the empty query, and its rows are about to move.
    await this.quickInput.locator('.label-name .highlight').getByText(title, { exact: true }).first().click();
  }

  /** Opens a file of the folder in the first group, after writing it if a text is given. */
  async open(name: string, text?: string): Promise<void> {
    const path = join(this.folder, name);
    if (text !== undefined) writeFileSync(path, text);
    await this.focusFirstGroup();
    await this.typeInQuickOpen(path);
    await this.choose(basename(name));
    await this.editor
      .and(this.page.locator(`.focused[data-uri$="/${encodeURIComponent(basename(name))}"]`))
      .waitFor();
  }

  line(text: string): Locator {
    return this.editor.locator('.view-line', { hasText: text }).first();
  }

  /** Puts the cursor at the end of the first line that holds the text. */
  async goTo(text: string): Promise<void> {
    await this.focusFirstGroup();
    await this.line(text).click({ position: { x: 2, y: 8 } });
    await this.editor.and(this.page.locator('.focused')).waitFor();
    await this.page.keyboard.press('End');
  }

  /** Saves the edits in the first group's editor. */
  async save(): Promise<void> {
    const unsaved = this.firstGroup.locator('.tab.active.dirty');
    await unsaved.waitFor();
    await this.page.keyboard.press('ControlOrMeta+s');
    await unsaved.waitFor({ state: 'detached' });
  }

  /** Until the files are written, closing them would ask whether to save. */
  async saveAll(): Promise<void> {
    await this.runCommand('File: Save All Files');
    await this.page.locator('.tab.dirty').first().waitFor({ state: 'detached' });
  }

  lens(title: string | RegExp): Locator {
    return this.editor.locator('.codelens-decoration a', { hasText: title }).first();
  }

  /** Answers the workbench's file dialog with a path in the folder. A `question` may take its place. */
  async giveFile(name: string, question?: string): Promise<void> {
    const input = this.quickInput.locator('input[type=text]');
    await this.quickInput.getByText('..', { exact: true }).waitFor();
    await input.fill(join(this.folder, name));
    // The dialog is busy while it looks at what was typed.
    await this.quickInput.locator('.monaco-progress-container.active').waitFor({ state: 'detached' });
    await input.press('Enter');
    await (question ? this.quickInput.getByText(question).waitFor() : input.waitFor({ state: 'hidden' }));
  }

  async closePanel(): Promise<void> {
    const tab = this.page.locator('.tab', { hasText: 'Border Basis' });
    if ((await tab.count()) > 0) await tab.click({ button: 'middle' });
    await this.page.locator('iframe.webview').waitFor({ state: 'detached' });
  }

  button(name: string): Locator {
    return this.panel.getByRole('button', { name, exact: true });
  }

  /** A monomial in the picture, by its .bb text. */
  monomial(text: string): Locator {
    return this.panel.locator(`[role=option][aria-label^="${text},"]`);
  }
}
