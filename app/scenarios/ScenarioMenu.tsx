export function ScenarioMenu() {
  return null;
}
