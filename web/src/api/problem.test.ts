import { expect, test } from "vitest";
import { parseProblem } from "./problem";

test.each([
  ['{"title": "Bad input", "detail": "The point is outside the terrain."}', "The point is outside the terrain."],
  ['{"title": "Bad input", "detail": ""}', "Bad input"],
  ['{"detail": {}}', "HTTP 422"],
  ["null", "HTTP 422"],
  ["<html>Bad gateway</html>", "HTTP 422"],
])("%s is shown as %j", (body, message) => {
  expect(parseProblem(422, body)).toMatchObject({ status: 422, message });
});
