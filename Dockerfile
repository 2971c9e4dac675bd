FROM node:22-bookworm-slim AS node

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
# The .NET build makes the web page itself, so Node joins the SDK.
COPY --from=node /usr/local/bin/node /usr/local/bin/
COPY --from=node /usr/local/lib/node_modules /usr/local/lib/node_modules
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm
WORKDIR /source
COPY . .
# Options of the worker's build command, such as "--max-scv 5".
ARG TABLE_OPTIONS=""
RUN bash docker/publish.sh /app $TABLE_OPTIONS

FROM mcr.microsoft.com/dotnet/aspnet:10.0
WORKDIR /app
COPY --from=build /app .
# .ci/checks/image.sh reads the ENV, VOLUME, USER, HEALTHCHECK and ENTRYPOINT lines: keep to one line and one setting each.
ENV ASPNETCORE_HTTP_PORTS=8080
ENV AdaptiveScheduling__TablePath=/app/policy-table.db
ENV AdaptiveScheduling__BuildTable=false
ENV AdaptiveScheduling__StorePath=/store/desks.db
ENV Logging__Console__FormatterName=json
ENV Logging__Console__FormatterOptions__TimestampFormat=O
ENV Logging__Console__FormatterOptions__UseUtcTimestamp=true
# A stop waits as long as the slowest request may take: UploadTimeoutSeconds + TimeoutSeconds, or 120 + 60.
ENV DOTNET_SHUTDOWNTIMEOUTSECONDS=180
# A new volume takes its owner from this folder.
RUN install -d -o 1654 -g 1654 -m 700 /store
VOLUME /store
# The base image's user "app", by number so that Kubernetes can tell that it is not root.
USER 1654
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=20s CMD ["bash", "/app/healthcheck.sh"]
ENTRYPOINT ["dotnet", "/app/AdaptiveScheduling.Api.dll"]
