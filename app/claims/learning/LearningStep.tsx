export default function LearningStep() {
  return <p className="card">Learning</p>;
}
