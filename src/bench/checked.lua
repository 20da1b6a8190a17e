-- For wrk: POSTs one file again and again, and sorts the replies. It prints how many were the expected answer, how many
-- were a 503 with Retry-After, how many were anything else or lost, and the duration in microseconds.
-- luacheck: globals right refused wrong
local threads = {}
local expected

local function contents(path)
  local file = assert(io.open(path, "rb"))
  local all = file:read("*a")
  file:close()
  return all
end

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  right, refused, wrong = 0, 0, 0
  wrk.method = "POST"
  wrk.headers["Content-Type"] = "application/json"
  wrk.body = contents(args[1])
  expected = contents(args[2])
end

function response(status, headers, body)
  if status == 200 and body == expected then
    right = right + 1
  elseif status == 503 and headers["Retry-After"] then
    refused = refused + 1
  else
    wrong = wrong + 1
    io.stderr:write("Unexpected reply with status ", status, "\n")
  end
end

function done(summary)
  local thread, errors = threads[1], summary.errors
  local lost = errors.connect + errors.read + errors.write + errors.timeout
  print(string.format("%d %d %d %d", thread:get("right"), thread:get("refused"), thread:get("wrong") + lost,
    summary.duration))
end
