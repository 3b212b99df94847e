import { EventSourceParserStream } from 'eventsource-parser/stream';

/** Reads events such as `data: {"text":"Hello"}`. */
export function textOfEvents({ ok, status, body }: Response) {
  if (!ok || !body) throw new Error(`The server answered ${status}.`);

  const pickText = new TransformStream<{ data: string }, string>({
    transform({ data }, controller) {
      if (data === '[DONE]') controller.terminate();
      else controller.enqueue(JSON.parse(data).text);
    },
  });

  return body
    .pipeThrough(new TextDecoderStream())
    .pipeThrough(new EventSourceParserStream())
    .pipeThrough(pickText);
}
