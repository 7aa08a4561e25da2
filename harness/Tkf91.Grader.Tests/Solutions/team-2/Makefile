TARGET = bin/diagonals
CFLAGS = -O2 -fno-tree-vectorize -Wall $(VECTORS)

all: $(TARGET)

$(TARGET): diagonals.c
	mkdir -p bin
	$(CC) $(CFLAGS) -o $@ $< -lm
