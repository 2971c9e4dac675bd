-- Has wrk go round the paths in a file. The requests are made beforehand, so that wrk keeps up.
local requests, sent = {}, 0

function init(args)
  for path in io.lines(args[1]) do
    requests[#requests + 1] = wrk.format("GET", path)
  end
end

function request()
  sent = sent + 1
  return requests[sent % #requests + 1]
end

-- A run with a failed request gives no figures.
function done(summary, latency)
  local errors = summary.errors
  if summary.requests > 0 and errors.connect + errors.read + errors.write + errors.status + errors.timeout == 0 then
    local perSecond = summary.requests / summary.duration * 1e6
    print(string.format("measured %.0f %d %d %d", perSecond, latency:percentile(50), latency:percentile(99), latency.max))
  end
end
