#!/usr/bin/env bash
# A C# client that NSwag generates from the served OpenAPI document compiles, and gets right answers.
source "$(dirname "$0")/../support/checks.sh"

dotnet tool install NSwag.ConsoleCore --version 14.8.0 --tool-path "$scratch/tools" >"$scratch/install.log"
start_replica replica --AdaptiveScheduling:StorePath "$scratch/desks.db"

# Outside the checkout, our analyzers and pinned packages do not apply, as for any other caller.
cp -r .ci/support/generated-client "$scratch/client"
fetch "$url/openapi/v1.json" >"$scratch/openapi.json"
"$scratch/tools/nswag" openapi2csclient "/input:$scratch/openapi.json" "/output:$scratch/client/Client.cs" \
  /namespace:Generated /className:Client /operationGenerationMode:SingleClientFromOperationId \
  /jsonLibrary:SystemTextJson /jsonLibraryVersion:10.0 /generateOptionalParameters:true >"$scratch/generate.log"
dotnet run --project "$scratch/client" -- "$url" "$PWD/tests/AdaptiveScheduling.History.Tests/Fixtures/visits.xls"
