export default function InflationPage() {
  return <p className="card">Inflation</p>;
}
