export default function CompareStep() {
  return <p className="card">Compare</p>;
}
