export default function PackPage() {
  return <p className="card">Pack</p>;
}
