// A picture of a 9×9 puzzle, drawn in the page.

/**
 * Draws a puzzle and pastes it. The cells in `blue` are a player's, and the cell `blotted` has a
 * letter that is no digit. Gives the grid's corners before any turn, as shares of the picture.
 */
export function pastePicture(page, puzzle, options = {}) {
  return page.evaluate(
    async ([puzzle, options]) => {
      const {
        width = 700,
        angle = 0,
        blue = [],
        blotted,
        hasLines = true,
        target = "body",
      } = options;
      const [height, cell, half] = [700, 54, 243];
      const canvas = new OffscreenCanvas(width, height);
      const pen = canvas.getContext("2d");
      pen.fillStyle = "#f3efe6";
      pen.fillRect(0, 0, width, height);
      pen.translate(width / 2, height / 2);
      pen.rotate(angle);
      pen.translate(-half, -half);
      pen.fillStyle = "#222";
      for (let line = 0; hasLines && line <= 9; line++) {
        const thick = line % 3 ? 1 : 4;
        pen.fillRect(line * cell - thick / 2, 0, thick, 9 * cell);
        pen.fillRect(0, line * cell - thick / 2, 9 * cell, thick);
      }
      Object.assign(pen, { font: "38px sans-serif", textAlign: "center" });
      [...puzzle].forEach((digit, index) => {
        const at = [((index % 9) + 0.5) * cell, (Math.floor(index / 9) + 0.75) * cell];
        pen.fillStyle = blue.includes(index) ? "#2a5bd7" : "#222";
        if (digit !== ".") pen.fillText(digit, ...at);
        if (index === blotted) pen.fillText("K", ...at);
      });
      const clipboardData = new DataTransfer();
      const file = new File([await canvas.convertToBlob()], "image.png", { type: "image/png" });
      clipboardData.items.add(file);
      const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
      document.querySelector(target).dispatchEvent(event);
      const [x, y] = [half / width, half / height];
      return [
        [0.5 - x, 0.5 - y],
        [0.5 + x, 0.5 - y],
        [0.5 + x, 0.5 + y],
        [0.5 - x, 0.5 + y],
      ];
    },
    [puzzle, options],
  );
}
