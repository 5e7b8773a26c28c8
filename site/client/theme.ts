import { prefer } from './preferences.ts';

/** Makes `toggle` switch between light and dark. Until it is used, the system decides. */
export function setUpTheme(toggle: HTMLElement): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const show = (): void => toggle.setAttribute('aria-pressed', String(isDark()));
  toggle.addEventListener('click', () => {
    dataset.theme = isDark() ? 'light' : 'dark';
    prefer('theme', dataset.theme);
    show();
  });
  system.addEventListener('change', show);
  show();
}
