import { LOG, type Log, nestLogger } from '@loadpath/messaging/runtime';
import { Store } from '@loadpath/store';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter, type NestExpressApplication } from '@nestjs/platform-express';
import express, { type RequestHandler } from 'express';
import helmet from 'helmet';
import { authenticate } from '../access/authentication';
import { refuseForeignRequests } from '../access/hosts';
import { GatewayModule } from '../gateway.module';
import { addOpenApi } from '../openapi/document';
import { Metrics } from '../operations/metrics';
import { gatewayConfig, type GatewaySettings, MEGABYTE } from '../settings';
import { bodyLimitOf } from './body-limit';
import { traceRequests } from './request-trace';
import { serveWebApp } from './web-app';

/** Longer than the 60 s after which most proxies close an idle connection themselves. */
const KEEP_ALIVE_MS = 65_000;

const securityHeaders = (allowed: { styleSrc?: string[]; scriptSrc?: string[] } = {}): RequestHandler =>
  helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'self'", ...(allowed.scriptSrc ?? [])],
        styleSrc: ["'self'", ...(allowed.styleSrc ?? [])],
        imgSrc: ["'self'", 'data:', 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    xFrameOptions: { action: 'deny' },
    referrerPolicy: { policy: 'same-origin' },
    // The proxy that ends TLS knows whether its whole domain has it.
    strictTransportSecurity: false,
  });

const neverCache: RequestHandler = (_request, response, next) => {
  response.set('Cache-Control', 'no-store');
  next();
};

function readBody(settings: GatewaySettings): RequestHandler {
  return (request, ...rest) =>
    express.raw({ type: () => true, limit: bodyLimitOf(request, settings) * MEGABYTE })(request, ...rest);
}

export async function createApplication(): Promise<NestExpressApplication> {
  const app = await NestFactory.create<NestExpressApplication>(GatewayModule, new ExpressAdapter(), {
    bodyParser: false,
    // A wrong setting is reported by the caller, in one line.
    abortOnError: false,
    logger: false,
  });
  return initialise(app);
}

/** Adds the steps that a request passes through, in order. A caller is authenticated before any of its body is read. */
export async function initialise(app: NestExpressApplication): Promise<NestExpressApplication> {
  const settings = app.get<GatewaySettings>(gatewayConfig.KEY);
  const log = app.get<Log>(LOG);
  app.useLogger(nestLogger(log));
  app.set('etag', false);
  app.use(traceRequests(log, app.get(Metrics)), securityHeaders(), refuseForeignRequests(settings));
  app.use(['/v1', '/metrics'], neverCache, authenticate(app.get(Store), settings));
  app.use('/v1', readBody(settings));
  app.use('/docs', securityHeaders({ styleSrc: ["'unsafe-inline'"] }));
  // A worker takes its policy from its own script, and meshes in WebAssembly. The page itself compiles none.
  app.use('/assets', securityHeaders({ scriptSrc: ["'wasm-unsafe-eval'"] }));
  await addOpenApi(app);
  app.use(serveWebApp());
  await app.init();
  app.getHttpServer().keepAliveTimeout = KEEP_ALIVE_MS;
  return app;
}
