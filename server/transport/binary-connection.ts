import { setMaxListeners } from 'node:events';
import type { Socket } from 'node:net';
import type { Log } from '../log';
import { reportError } from '../report-error';
import { UNFRAMED, type Framing } from './framing';
import { MessageSplitter } from './message-splitter';
import { SASL_START, SaslFraming } from './sasl-framing';
import type { Parts, Peer, Service } from './service';
import { addressOf, hangUp, writeParts } from './sockets';

/** Reading goes on during a call, so that a disconnect is seen, until this much is waiting. */
const READ_AHEAD_BYTES = 64 * 1024;
/** A client that sends calls without waiting lets others have a turn after this many. */
const CALLS_PER_TURN = 64;

/** One client's socket. Its calls are answered one at a time, in order. */
export class BinaryConnection {
  private readonly messages = new MessageSplitter();
  private readonly disconnection = new AbortController();
  private readonly address: string;
  private framing?: Framing;
  private peer?: Peer;
  private isAnswering = false;

  constructor(
    private readonly socket: Socket,
    private readonly service: Service,
    private readonly log: Log,
  ) {
    this.address = addressOf(socket);
    setMaxListeners(0, this.disconnection.signal);
    socket.on('data', (chunk) => this.receive(chunk));
    socket.on('drain', () => this.answerWaitingCalls());
    socket.on('close', () => this.disconnection.abort());
  }

  private receive(chunk: Buffer): void {
    if (!this.socket.writable) return;
    try {
      this.framing ??= chunk[0] === SASL_START ? new SaslFraming((bytes) => this.write(bytes)) : UNFRAMED;
      this.framing.unwrap(chunk, (payload) => this.messages.push(payload));
    } catch (error) {
      return this.refuse(error);
    }
    this.answerWaitingCalls();
  }

  private answerWaitingCalls(): void {
    const { socket } = this;
    try {
      for (let count = 0; !this.isAnswering && socket.writable && !socket.writableNeedDrain; count++) {
        if (count === CALLS_PER_TURN) {
          this.continueAfter(new Promise(setImmediate));
          break;
        }
        const message = this.messages.next();
        if (!message) return void socket.resume();
        this.peer ??= { user: this.framing?.user, address: this.address, disconnected: this.disconnection.signal };
        const reply = this.service.answer(message, this.peer);
        if (reply instanceof Promise) this.continueAfter(reply.then((parts) => this.send(parts)));
        else this.send(reply);
      }
      if (this.messages.bufferedBytes > READ_AHEAD_BYTES) socket.pause();
    } catch (error) {
      this.refuse(error);
    }
  }

  private continueAfter(work: Promise<unknown>): void {
    this.isAnswering = true;
    work.then(
      () => {
        this.isAnswering = false;
        this.answerWaitingCalls();
      },
      (error) => this.refuse(error),
    );
  }

  private send(message: Parts): void {
    if (this.framing) this.write(this.framing.wrap(message));
  }

  private write(parts: Parts): void {
    if (this.socket.writable) writeParts(this.socket, parts);
  }

  private refuse(error: unknown): void {
    const reason = reportError(error, this.log).message;
    this.log.warn(`Closing the connection from ${this.address}: ${reason}`);
    const negotiationReply = this.framing?.refuseNegotiation?.(reason);
    if (negotiationReply) this.write(negotiationReply);
    else this.send(this.service.refusal(reason));
    hangUp(this.socket);
  }
}
