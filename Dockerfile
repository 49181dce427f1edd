FROM node:20-bookworm-slim AS node

FROM maven:3-eclipse-temurin-25 AS build
COPY --from=node /usr/local/bin/ /usr/local/bin/
COPY --from=node /usr/local/lib/node_modules/ /usr/local/lib/node_modules/
# -Pcluster adds Spark.
ARG MAVEN_PROFILES=""
WORKDIR /src
COPY . .
RUN mvn --batch-mode --no-transfer-progress -DskipTests ${MAVEN_PROFILES} package \
    && jar --extract --file packaging/target/sfnplan-*.zip \
    && mv sfnplan-*/ /opt/sfnplan \
    && chmod 755 /opt/sfnplan/sfnplan

FROM eclipse-temurin:25-jdk
# GDAL adds terrain formats, and curl is for the health check.
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl gdal-bin \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 --home-dir /data sfnplan \
    && install -d -o sfnplan /data
COPY --from=build /opt/sfnplan /opt/sfnplan
# The first start makes the archive of classes that speeds up the others.
RUN /opt/sfnplan/sfnplan --version
USER 10001
ENV SFNPLAN_HOME=/data LC_ALL=C.UTF-8
WORKDIR /data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=5s --start-period=60s \
    CMD ["curl", "-fsS", "http://127.0.0.1:8080/api/health"]
ENTRYPOINT ["/opt/sfnplan/sfnplan"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8080"]
