-- Keeps the work queue full, and makes the file named by its argument whenever the service refuses a request.
local seed, refusedFile = 0, nil

function init(args)
  refusedFile = args[1]
end

-- Each has a seed of its own, or the cache would answer.
function request()
  seed = seed + 1
  return wrk.format("POST", "/v1/simulation", { ["Content-Type"] = "application/json" }, string.format(
    '{"idleWeight":0.5,"serviceTime":{"mean":20,"scv":0.5},"clientCount":20,"policy":"dynamic","runs":100000,"seed":%d}', seed))
end

-- Without a pause, refused connections would make this a test of refusals.
function delay()
  return 100
end

function response(status)
  if status == 429 then
    io.open(refusedFile, "w"):close()
  end
end

function done(summary)
  local refused = summary.errors.status
  print(string.format("Simulations meanwhile: %d answered, %d refused.", summary.requests - refused, refused))
end
