-- Makes wrk count every kind of failure. With the argument POST it asks for a solve that the table cannot answer.
function init(args)
  if args[1] == "POST" then
    wrk.method = "POST"
    wrk.headers["Content-Type"] = "application/json"
    wrk.body = [[{"idleWeight":0.5,"serviceTime":{"mean":20,"scv":0.5,"family":"gamma"},
      "clientCount":5,"clientIndex":2,"inSystem":2}]]
  end
end

function done(summary)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.status + errors.timeout
  print(string.format("%d answered, %d failed", summary.requests, failed))
end
