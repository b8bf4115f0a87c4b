export default function ConstructionPage() {
  return <p className="card">Construction</p>;
}
