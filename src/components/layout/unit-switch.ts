import { chooseSystem, watchSystem } from '../../lib/site/unit-system.ts';

/** Wires the header's unit buttons, and keeps the page's static values in the chosen units. */
export function startUnitSwitch(): void {
  const buttons = document.querySelectorAll<HTMLButtonElement>('.units button');
  for (const button of buttons) {
    button.addEventListener('click', () => {
      chooseSystem(button.value === 'inch' ? 'inch' : 'metric');
    });
  }
  let values: { node: Text; metric: string; inch: string }[] | undefined;
  watchSystem((system) => {
    for (const button of buttons) button.ariaPressed = String(button.value === system);
    if (system === 'inch')
      values ??= [...document.querySelectorAll('[data-inch]')].map((element) => {
        // Rewriting a text node costs far less than replacing it.
        const node = (element.firstChild ?? element.appendChild(new Text())) as Text;
        return { node, metric: node.data, inch: element.getAttribute('data-inch') ?? '' };
      });
    for (const value of values ?? []) value.node.data = value[system];
  });
}
