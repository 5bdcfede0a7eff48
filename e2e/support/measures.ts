/** The texts that an edge or an ellipsis cuts off, where no scrolling brings them back. It runs in the page. */
export function cutTexts() {
  // Programs and their paths may be of any length.
  const LEFT_OUT = '.monaco-editor, [data-testid=blocks], h2 .path, svg, option';
  const root = document.querySelector('[role=dialog]') ?? document.body;
  const found = new Set();

  function isCut(ink, element) {
    let [isFreeAcross, isFreeDown] = [false, false];
    for (let box = element; box; box = box.parentElement) {
      const { overflowX, overflowY } = getComputedStyle(box);
      isFreeAcross ||= overflowX === 'auto';
      isFreeDown ||= overflowY === 'auto';
      if (overflowX !== 'hidden') continue;
      const room = box.getBoundingClientRect();
      // A line's box is a little higher than its letters.
      const slackPx = ink.height / 5;
      if (!isFreeAcross && Math.max(room.left - ink.left, ink.right - room.right) > 1) return true;
      if (!isFreeDown && Math.max(room.top - ink.top, ink.bottom - room.bottom) > slackPx)
        return true;
    }
    return false;
  }

  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (!data.trim() || parentElement.closest(LEFT_OUT)) continue;
    const letters = new Range();
    letters.selectNodeContents(walker.currentNode);
    const ink = letters.getBoundingClientRect();
    if (ink.width > 0 && isCut(ink, parentElement)) found.add(data.trim());
  }

  const pen = document.createElement('canvas').getContext('2d');
  for (const select of root.querySelectorAll('select:not(.unseen)')) {
    const { font, paddingLeft, paddingRight } = getComputedStyle(select);
    const roomPx = select.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    pen.font = font;
    for (const { text } of select.clientWidth > 0 ? select.options : [])
      if (pen.measureText(text).width > roomPx + 1) found.add(text);
  }
  return [...found];
}

/** What can be tapped and is smaller than a row on a touch screen, as "element: size". It runs in the page. */
export function smallTargets() {
  const LEAST_PX = 33.5;
  const TARGETS =
    'button, input, select, textarea, summary, [role=option], [role=tab], tr[aria-selected]';
  const found = new Set();
  for (const target of document.querySelectorAll(TARGETS)) {
    if (target.closest('.monaco-editor, :disabled') || !target.checkVisibility()) continue;
    // A tap beside a field, in its label or its cell, reaches the field.
    const { width, height } = (target.closest('label, td') ?? target).getBoundingClientRect();
    if (height === 0 || Math.min(width, height) >= LEAST_PX) continue;
    const name = [target.parentElement.className, target.localName, target.className].join(' ');
    found.add(`${name}: ${Math.round(width)} x ${Math.round(height)}`);
  }
  return [...found];
}
