import { KINDS } from '@loadpath/contracts';
import { asyncApiDocument } from '@loadpath/contracts/messages/asyncapi';
import { onceForAllKinds } from './by-kind';
import { code, eitherOf, page, sentence, table } from './markdown';
import { fieldTable, type Schema } from './schema';

interface AsyncApi {
  channels: Record<string, { address: string; messages: object }>;
  operations: Record<
    string,
    { summary: string; channel: { $ref: string }; reply?: { channel: { $ref: string } } }
  >;
  components: { schemas: Record<string, Schema> };
}

export async function subjectsPage(): Promise<string> {
  const { channels, operations, components } = (await asyncApiDocument()) as AsyncApi;
  const channelAt = ({ $ref }: { $ref: string }): AsyncApi['channels'][string] =>
    channels[$ref.replace('#/channels/', '')];
  const messageAt = (channel: { $ref: string }): string =>
    Object.keys(channelAt(channel).messages)[0].replace(/^Column/, '');
  const subjects = Object.values(operations).map(({ summary, channel, reply }) => ({
    address: channelAt(channel).address.replace('{id}', 'ID'),
    summary,
    request: reply ? messageAt(channel) : 'None: subscribe to it',
    reply: messageAt(reply?.channel ?? channel),
  }));
  return page('NATS subjects', [
    `[The services over NATS](../nats.md) explains their use, and \`loadpath asyncapi\` prints every schema. \`KIND\` is ${eitherOf(KINDS.map(code))}. The request \`Empty\` is \`{}\`, and \`JobId\` is \`{id}\`.`,
    table(
      ['Subject', 'What it does', 'Request', 'Reply'],
      onceForAllKinds(subjects, 'KIND').map(({ address, summary, request, reply }) => [
        code(address),
        sentence(summary),
        request,
        reply,
      ]),
    ),
    '## JobState',
    fieldTable(components.schemas.JobState),
  ]);
}
