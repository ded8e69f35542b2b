import { fileService } from '#main/files/fileService';
import { success } from '#main/session/dispatch';
import { drillService } from '#main/session/drillService';
import { asRefusal } from '#main/session/faults';
import { ServiceContext, type Installation, type Service } from '#main/session/services';
import type { SessionHost } from '#main/session/sessionHost';
import { Refusal } from '#shared/protocol/refusal';
import type { Reply, Request, RequestType, ResultOf } from '#shared/protocol/requests';

type Handler = (context: ServiceContext, request: Request) => unknown;
type AnyService = Service<[]>;

/** The requests that need more than the exchange, each answered by the service that lists it. */
export class Services {
  private readonly services: AnyService[] = [fileService(), drillService()];
  private readonly handlers = new Map(
    this.services.flatMap(({ handlers }) => Object.entries(handlers as Record<string, Handler>)),
  );
  private running = 0;

  constructor(
    private readonly host: SessionHost,
    private readonly installation: Installation | undefined,
  ) {
    host.onSession((_session, isAnother) => {
      if (isAnother) this.tell((service, context) => service.onSession?.(context));
    });
    host.onEvents((events, dates) =>
      this.tell((service, context) => {
        service.onEvents?.(context, events);
        for (const date of dates) service.onDay?.(context, date);
      }),
    );
  }

  get isBusy(): boolean {
    return this.running > 0;
  }

  /** Undefined for a request that no service lists. */
  request(request: Request): Promise<Reply> | undefined {
    const handler = this.handlers.get(request.type);
    if (!handler) return undefined;
    const context = this.context();
    this.running++;
    return context.reply(() => handler(context, request)).finally(() => this.running--);
  }

  /** The same for a query that is being followed, and so cannot be waited for. */
  answer(query: Request): Reply | undefined {
    const handler = this.handlers.get(query.type);
    if (!handler) return undefined;
    const result = handler(new ServiceContext(this.host, this.installation, true), query);
    if (!(result instanceof Promise)) return success(result as ResultOf<RequestType>);
    result.catch(() => undefined);
    throw new Refusal('INVALID_COMMAND', `${query.type} can be asked, but not followed.`);
  }

  close(): void {
    for (const service of this.services) service.close?.();
  }

  private context(): ServiceContext {
    return new ServiceContext(this.host, this.installation);
  }

  /** A listener's failure is reported, and holds up neither the session nor the other listeners. */
  private tell(call: (service: AnyService, context: ServiceContext) => void): void {
    for (const service of this.services) {
      const context = this.context();
      try {
        call(service, context);
      } catch (thrown) {
        context.report(asRefusal(thrown).message);
      }
    }
  }
}
