// On a Mac, Option types the accents that titles need, so shortcuts use Control there.
const onMac = /Mac|iPad|iPhone/.test(navigator.platform);

export const modifierName = onMac ? "Ctrl" : "Alt";

// AltGr reports both Control and Alt, and types characters too.
export function withModifier(event) {
  return !event.metaKey && event.ctrlKey === onMac && event.altKey !== onMac;
}

export function digit(event) {
  return Number(/^Digit([1-9])$/.exec(event.code)?.[1] ?? 0);
}
