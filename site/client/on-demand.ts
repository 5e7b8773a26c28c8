import { showDialog } from './dialog.ts';
import { button, element } from './dom.ts';

/** Runs something that first has to be downloaded, and says so if that fails. */
export function onDemand(what: string, run: () => Promise<unknown>): void {
  run().catch((thrown: unknown) => {
    const reason = thrown instanceof Error ? thrown.message : String(thrown);
    showDialog(
      'Not loaded',
      'work-dialog',
      element('h2', {}, `${what} could not be loaded`),
      element('p', {}, `Check your connection, or that the site's server still runs, and reload the page. (${reason})`),
      button('Reload', () => location.reload()),
    );
  });
}
