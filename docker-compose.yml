# See docs/install.md.
x-spark: &spark
  profiles: [spark]
  image: sfnplan-spark
  build:
    context: .
    args:
      MAVEN_PROFILES: -Pcluster
  volumes: [data:/data]
  healthcheck:
    disable: true

services:
  sfnplan:
    image: sfnplan
    build: .
    restart: unless-stopped
    environment:
      # Left empty, the server makes one, and prints it in its log.
      SFNPLAN_TOKEN: ${SFNPLAN_TOKEN:-}
    ports: ["127.0.0.1:8080:8080"]
    volumes: [data:/data]

  # Spark has no login here, so none of its ports is published.
  spark-master:
    <<: *spark
    entrypoint: [bash, /opt/sfnplan/spark/node, master, --host, spark-master, --port, "7077"]
    command: []

  spark-worker:
    <<: *spark
    entrypoint: [bash, /opt/sfnplan/spark/node, worker, "spark://spark-master:7077", --work-dir, /tmp/spark]
    command: []
    depends_on: [spark-master]
    deploy:
      replicas: 2

volumes:
  data:
