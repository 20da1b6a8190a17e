-- For wrk: POSTs the lines of a file in turn, then prints requests, errors, duration and mean latency (microseconds).
local requests = {}
local sent = 0

function init(args)
  for body in io.lines(args[1]) do
    table.insert(requests, wrk.format("POST", nil, { ["Content-Type"] = "application/json" }, body))
  end
end

function request()
  sent = sent + 1
  return requests[sent % #requests + 1]
end

function done(summary, latency)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.status + errors.timeout
  print(string.format("%d %d %d %f", summary.requests, failed, summary.duration, latency.mean))
end
