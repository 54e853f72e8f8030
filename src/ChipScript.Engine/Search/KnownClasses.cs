using System.Runtime.CompilerServices;
using ChipScript.Engine.Search.Kernels;

namespace ChipScript.Engine.Search;

/// <summary>
/// One thread's use of a <see cref="ClassTable"/>: the keys of classes, and their images under symmetries.
/// </summary>
/// <param name="kernel">The thread's own kernel.</param>
/// <param name="table">The table, which threads may share.</param>
/// <param name="symmetries">Automorphisms. Each carries a refuted class to a refuted class.</param>
/// <param name="twins">Classes of vertices whose chips need not be told apart.</param>
internal sealed class KnownClasses<TKernel, TChips>(
    TKernel kernel, ClassTable table, List<byte[]> symmetries, int[][] twins)
    where TKernel : struct, IKernel<TChips>
    where TChips : struct
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    private TChips image = kernel.Create();

    public List<byte[]> Symmetries => symmetries;

    /// <summary>Brings chips to their normal form, and tells whether a task may take their class as refuted.</summary>
    [MethodImpl(Hot)]
    public bool Contains(ref TChips chips, long task, out int symmetry)
    {
        Normalize(ref chips);
        return table.Contains(kernel.Key(chips), task, out symmetry);
    }

    /// <summary>Records a normal form as refuted, with at most so many of its images.</summary>
    [MethodImpl(Hot)]
    public void Add(in TChips normal, long task, long worth, long images)
    {
        table.Add(kernel.Key(normal), task, worth);
        for (int i = 0; i < Math.Min(symmetries.Count, images); i++)
        {
            kernel.Permute(ref image, normal, symmetries[i]);
            Normalize(ref image);
            table.Add(kernel.Key(image), task, worth, symmetry: i + 1);
        }
    }

    /// <summary>Reduces at vertex 0, and sorts the chips of twins.</summary>
    [MethodImpl(Hot)]
    private void Normalize(ref TChips chips)
    {
        kernel.Reduce(ref chips, 0);
        foreach (int[] members in twins)
        {
            for (int i = 1; i < members.Length; i++)
            {
                long count = kernel.Get(chips, members[i]);
                int place = i;
                for (; place > 0 && kernel.Get(chips, members[place - 1]) < count; place--)
                    kernel.Set(ref chips, members[place], kernel.Get(chips, members[place - 1]));
                if (place < i)
                    kernel.Set(ref chips, members[place], count);
            }
        }
    }
}
