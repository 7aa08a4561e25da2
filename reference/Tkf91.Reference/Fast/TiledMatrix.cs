using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Fast;

/// <summary>
/// H on the grid. The fill goes through B in blocks of rows, leaves out the columns that provably lie on no
/// optimal path, and keeps only checkpoints. Reading a cell replays its tile from them.
/// A cell never reads higher than its true grid value, and reads exactly that on every path within the
/// <see cref="GridWeights.ErrorBound"/> of the best.
/// </summary>
internal sealed unsafe class TiledMatrix(SequencePair pair, GridWeights grid, Scratch scratch)
{
    private const int ResidentTiles = 8;

    private readonly nint[] owners = new nint[ResidentTiles];
    private readonly int[] rowOffsets = new int[TileShape.MostRows];
    private Kernel kernel = null!;
    private TileShape shape;
    private StripLetters letters;
    private Block* blocks;
    private int* tileCells;
    private int* replayEdge;
    private int rowShift;
    private int stepShift;
    private int stripShift;
    private int replays;

    /// <summary>H(i, j) for j ≥ 1.</summary>
    public int this[int i, int j]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var block = blocks + (uint)((j - 1) >> rowShift);
            var row = (uint)((j - 1) & (shape.Rows - 1));
            var step = (uint)(i - block->FirstStep) + row;
            if (step >= (uint)block->Steps)
                return 0;

            var cells = block->Resident[step >> stepShift];
            if (cells == null)
                cells = Replay(block, (int)(step >> stepShift));
            return cells[(uint)rowOffsets[row] + ((step & (uint)(shape.Steps - 1)) << stripShift)];
        }
    }

    /// <summary>H(i, j) for j ≥ 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WithBorder(int i, int j) => j == 0 ? grid.Border(i) : this[i, j];

    /// <param name="lanes">The kernel to run.</param>
    /// <param name="tiles">The size of a tile.</param>
    /// <param name="waypoints">For each block, a known way on from its first row.</param>
    /// <param name="options">Progress and cancellation.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Kernel lanes, TileShape tiles, Waypoint* waypoints, AlignOptions options)
    {
        Prepare(lanes, tiles);
        int n = pair.N,
            m = pair.M;
        var edge = scratch.Take<int>(n + shape.Rows + shape.Steps + 4);
        var row = BorderRow(edge);
        var live = new LiveColumns(pair, grid, kernel);

        for (var j = 0; j < m; j += shape.Rows)
        {
            options.Checkpoint(j, m);
            var rows = Math.Min(shape.Rows, m - j);
            var (first, last) = live.InBlock(row, j, rows, waypoints[j >> rowShift]);

            // The edge comes out shape.Rows steps late, and the next block needs it up to the last live column.
            var tileCount = (last - first + rows + shape.Steps) >> stepShift;
            var block = blocks + (j >> rowShift);
            *block = NewBlock(j, first, tileCount);
            var known = Math.Min(block->Steps, row.End - first);
            new Span<int>(row.Cells + first, known).CopyTo(new(block->Edge, known));
            new Span<int>(block->Edge + known, block->Steps - known).Clear();
            new Span<int>(block->Edge, block->Steps).CopyTo(new(edge, block->Steps));

            for (var strip = 0; strip < rows; strip += kernel.Rows)
                kernel.Sweep(letters.After(j + strip, first, edge, block->States), tileCount);
            row = new(edge + shape.Rows - first, first + block->Steps - shape.Rows);
        }
    }

    private void Prepare(Kernel lanes, TileShape tiles)
    {
        if (lanes != kernel || tiles != shape)
        {
            (kernel, shape) = (lanes, tiles);
            (rowShift, stepShift, stripShift) = (int.Log2(shape.Rows), int.Log2(shape.Steps), int.Log2(kernel.Rows));
            for (var row = 0; row < shape.Rows; row++)
                rowOffsets[row] = (row & -kernel.Rows) * shape.Steps + kernel.Slot(row & (kernel.Rows - 1));
        }

        replays = 0;
        letters = new StripLetters(pair, grid, kernel, shape, scratch);
        blocks = scratch.Take<Block>((pair.M >> rowShift) + 1);
        replayEdge = scratch.Take<int>(shape.Steps);
        tileCells = scratch.Take<int>(ResidentTiles * shape.Rows * shape.Steps);
    }

    private EdgeRow BorderRow(int* cells)
    {
        var (i, lowest) = (0, grid.Border(pair.N));
        for (; grid.Border(i) > lowest; i++)
            cells[i] = kernel.Encode(grid.Border(i));
        new Span<int>(cells + i, pair.N + 1 - i).Fill(kernel.Encode(lowest));
        return new(cells, pair.N + 1);
    }

    private Block NewBlock(int j, int firstStep, int tileCount)
    {
        var resident = (int**)scratch.Take<nint>(tileCount);
        new Span<nint>(resident, tileCount).Clear();
        return new()
        {
            J = j,
            FirstStep = firstStep,
            Steps = tileCount * shape.Steps,
            Edge = scratch.Take<int>(tileCount * shape.Steps),
            States = scratch.Take<int>(tileCount * 2 * shape.Rows),
            Resident = resident,
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private int* Replay(Block* block, int tile)
    {
        var slot = replays % ResidentTiles;
        if (replays++ >= ResidentTiles)
            *(int**)owners[slot] = null;
        owners[slot] = (nint)(block->Resident + tile);

        var cells = block->Resident[tile] = tileCells + slot * shape.Rows * shape.Steps;
        var step = tile * shape.Steps;
        new Span<int>(block->Edge + step, shape.Steps).CopyTo(new(replayEdge, shape.Steps));
        for (var strip = 0; strip < Math.Min(shape.Rows, pair.M - block->J); strip += kernel.Rows)
        {
            kernel.Replay(
                letters.After(
                    block->J + strip,
                    block->FirstStep + step,
                    replayEdge,
                    block->States + tile * 2 * shape.Rows
                ),
                cells + strip * shape.Steps
            );
        }

        return cells;
    }

    /// <summary>The checkpoints of the rows that follow b_J.</summary>
    private struct Block
    {
        public int J;
        public int FirstStep;
        public int Steps;

        /// <summary>H(FirstStep…, J).</summary>
        public int* Edge;

        /// <summary>For each tile, the kernel's state at its first step.</summary>
        public int* States;

        /// <summary>For each tile, its cells if they are in memory.</summary>
        public int** Resident;
    }
}
