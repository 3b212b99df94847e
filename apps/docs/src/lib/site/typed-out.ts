/** Yields a text in small pieces at a steady pace, as a model would. */
export async function* typedOut(text: string, charactersPerSecond = 240): AsyncGenerator<string> {
  const start = performance.now();
  for (let sent = 0; sent < text.length;) {
    await new Promise((resolve) => setTimeout(resolve, 30));
    const due = Math.ceil(((performance.now() - start) / 1000) * charactersPerSecond);
    yield text.slice(sent, due);
    sent = due;
  }
}
