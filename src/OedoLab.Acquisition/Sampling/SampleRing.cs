namespace OedoLab.Acquisition.Sampling;

/// <summary>The latest samples, in a fixed amount of memory.</summary>
internal sealed class SampleRing(int capacity)
{
    private readonly Sample[] samples = new Sample[capacity];
    private int next;

    public int Count { get; private set; }

    public Sample? Latest => Count > 0 ? Back(0) : null;

    /// <summary>The sample that many before the latest.</summary>
    public Sample Back(int steps) => samples[(next - 1 - steps + samples.Length) % samples.Length];

    public void Add(in Sample sample)
    {
        samples[next] = sample;
        next = (next + 1) % samples.Length;
        Count = Math.Min(Count + 1, samples.Length);
    }

    public void KeepLatest(int count) => Count = Math.Min(Count, count);

    public void DropAfter(long timeUs)
    {
        while (Latest?.TimeUs > timeUs)
        {
            next = (next - 1 + samples.Length) % samples.Length;
            Count--;
        }
    }

    public IEnumerable<Sample> OldestFirst() => Enumerable.Range(0, Count).Reverse().Select(Back);
}
