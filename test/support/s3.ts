import S3rver from 's3rver';
import { testFolder } from './postgres.js';

/** An S3 server on loopback. `env` points a process at it and at nothing else; `config` does so for a client. */
export async function startS3() {
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory: testFolder(),
    configureBuckets: [{ name: 'lintel' }],
  });
  const endpoint = `http://127.0.0.1:${(await server.run()).port}`;
  const credentials = { accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' };
  return {
    config: { endpoint, credentials, region: 'us-east-1', defaultsMode: 'standard' },
    env: {
      LINTEL_STORAGE: 's3://lintel/tests',
      AWS_ENDPOINT_URL_S3: endpoint,
      AWS_REGION: 'us-east-1',
      AWS_ACCESS_KEY_ID: credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
      AWS_EC2_METADATA_DISABLED: 'true',
    },
    close() {
      server.httpServer.closeAllConnections();
      return server.close();
    },
  };
}
