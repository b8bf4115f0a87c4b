export default function ProvisionsPage() {
  return <p className="card">Provisions</p>;
}
