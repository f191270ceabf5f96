FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:22-bookworm-slim
RUN --mount=from=build,source=/tmp,target=/packed \
    npm install --global --ignore-scripts /packed/ambit-*.tgz \
    && npm cache clean --force \
    && install -d -o node -g node /var/lib/ambit
USER node
# Without DATABASE_URL, the embedded database is in ./data.
WORKDIR /var/lib/ambit
VOLUME /var/lib/ambit
EXPOSE 3000
HEALTHCHECK --start-period=60s \
    CMD ["node", "-e", "fetch('http://127.0.0.1:3000/api/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["ambit"]
CMD ["serve", "--host", "0.0.0.0"]
