export default function ClaimsPage() {
  return <p className="card">Large claims</p>;
}
