// The container's health check: it exits with 0 when the service on PORT is ready.
const url = `http://127.0.0.1:${process.env.PORT || 8080}/readyz`;
const response = await fetch(url).catch(() => undefined);
process.exit(response?.ok ? 0 : 1);
