using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ChipScript.Engine.Search;

/// <summary>
/// The refuted classes of one search, by their whole reduced form. When memory runs out it forgets, which is always
/// safe. A refutation relies on caps, hence on everything before it in depth-first order. So each entry is stamped with
/// the first task that may rely on it, and tasks, numbered in that order, never trust a later one.
/// </summary>
internal sealed class ClassTable(int keyLength, long memoryLimit) : IDisposable
{
    // A stamp holds, from the top, the task, the symmetry and a byte of worth.
    private const int SymmetryShift = 8;
    private const int TaskShift = 24;
    private const int ShardBits = 4;
    private const int Ways = 4;
    private const long LeastWorthCollecting = 8 << 20;

    private readonly Shard?[] shards = new Shard[1 << ShardBits];

    /// <summary>
    /// Whether the class is refuted as far as this task is concerned, and if so as the image under which symmetry.
    /// </summary>
    public bool Contains(ReadOnlySpan<byte> key, long task, out int symmetry)
    {
        ulong hash = Hash(key);
        long stamp = 0;
        if (key.Length == keyLength && shards[hash >> (64 - ShardBits)] is { } shard)
        {
            lock (shard.Gate)
                stamp = shard.StampOf(key, hash);
        }

        symmetry = (ushort)(stamp >> SymmetryShift);
        return stamp != 0 && stamp >> TaskShift <= task;
    }

    /// <summary>Records a refutation; <paramref name="worth"/>, from 1, says which entries to forget last.</summary>
    public void Add(ReadOnlySpan<byte> key, long task, long worth, int symmetry = 0)
    {
        ulong hash = Hash(key);
        if (key.Length != keyLength)
            return;
        ref var slot = ref shards[hash >> (64 - ShardBits)];
        if (slot is null)
            Interlocked.CompareExchange(ref slot, new Shard(keyLength, memoryLimit >> ShardBits), null);
        long stamp = (task << TaskShift) | ((long)symmetry << SymmetryShift) | Math.Min(worth, byte.MaxValue);
        lock (slot.Gate)
            slot.Add(key, hash, stamp);
    }

    /// <summary>
    /// Gives a large table's memory back at once. Left to the collector, dead tables add up to twice the limit.
    /// </summary>
    public void Dispose()
    {
        long bytes = 0;
        foreach (var shard in shards)
            bytes += shard?.Bytes ?? 0;
        Array.Clear(shards);
        if (bytes >= Math.Max(LeastWorthCollecting, memoryLimit / 16))
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong Hash(ReadOnlySpan<byte> key)
    {
        ulong hash = 0, tail = 0;
        for (; key.Length >= 8; key = key[8..])
            hash = BitOperations.RotateLeft((hash ^ MemoryMarshal.Read<ulong>(key)) * 0x9E3779B97F4A7C15, 29);
        foreach (byte b in key)
            tail = (tail << 8) | b;
        hash = (hash ^ tail) * 0xBF58476D1CE4E5B9;
        return (hash ^ (hash >> 32)) * 0x94D049BB133111EB;
    }

    /// <summary>Buckets of <see cref="Ways"/> entries. An entry is a stamp (0 if empty) and a key.</summary>
    private sealed class Shard(int keyLength, long memoryLimit)
    {
        private readonly int entryLength = sizeof(long) + keyLength;
        private byte[] entries = [];
        private int buckets;
        private int count;

        public Lock Gate { get; } = new();

        public int Bytes => entries.Length;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public long StampOf(ReadOnlySpan<byte> key, ulong hash)
        {
            for (var bucket = Bucket(hash); !bucket.IsEmpty && Stamp(bucket) != 0; bucket = bucket[entryLength..])
            {
                if (bucket[sizeof(long)..entryLength].SequenceEqual(key))
                    return Stamp(bucket);
            }

            return 0;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(ReadOnlySpan<byte> key, ulong hash, long stamp)
        {
            if (count >= buckets * Ways / 2)
                Grow();
            Span<byte> victim = default;
            for (var bucket = Bucket(hash); !bucket.IsEmpty; bucket = bucket[entryLength..])
            {
                if (Stamp(bucket) == 0)
                {
                    victim = bucket;
                    count++;
                    break;
                }

                if (bucket[sizeof(long)..entryLength].SequenceEqual(key))
                {
                    victim = bucket;
                    stamp = Math.Min(stamp, Stamp(bucket));
                    break;
                }

                if (victim.IsEmpty || (byte)Stamp(bucket) <= (byte)Stamp(victim))
                    victim = bucket;
            }

            if (victim.IsEmpty)
                return;
            MemoryMarshal.Write(victim, stamp);
            key.CopyTo(victim[sizeof(long)..]);
        }

        private static long Stamp(ReadOnlySpan<byte> entry) => MemoryMarshal.Read<long>(entry);

        private Span<byte> Bucket(ulong hash)
        {
            int index = (int)(((ulong)(uint)(hash >> 24) * (uint)buckets) >> 32);
            return buckets == 0 ? default : entries.AsSpan(index * Ways * entryLength, Ways * entryLength);
        }

        private void Grow()
        {
            // Fourfold growth leaves garbage of at most a third of the table, so two thirds of the allowance is a safe
            // final size.
            long most = Math.Min(memoryLimit * 2 / 3, Array.MaxLength) / (Ways * (long)entryLength), size = most;
            while (size / 4 > Math.Max(buckets, 4))
                size /= 4;
            if (size <= buckets)
                return;
            var old = entries.AsSpan();
            entries = new byte[size * Ways * entryLength];
            buckets = (int)size;
            count = 0;
            for (; !old.IsEmpty; old = old[entryLength..])
            {
                if (Stamp(old) != 0)
                    Add(old[sizeof(long)..entryLength], Hash(old[sizeof(long)..entryLength]), Stamp(old));
            }
        }
    }
}
