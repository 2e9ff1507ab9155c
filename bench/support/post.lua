-- For wrk: posts the file BODY_FILE as BODY_TYPE, and prints the figures as JSON.
wrk.method = "POST"
wrk.body = io.open(os.getenv("BODY_FILE"), "rb"):read("*a")
wrk.headers["Content-Type"] = os.getenv("BODY_TYPE")

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format('\n{"rate": %f, "median": %f, "p99": %f, "errors": %d}\n',
    summary.requests / summary.duration * 1e6, latency:percentile(50) / 1000, latency:percentile(99) / 1000,
    errors.connect + errors.read + errors.write + errors.status + errors.timeout))
end
