export default function ExperiencePage() {
  return <p className="card">Experience tables</p>;
}
